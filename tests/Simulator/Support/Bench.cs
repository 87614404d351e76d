using System.Device.Gpio;
using System.Device.Spi;

namespace Porch.Simulator.Tests;

/// <summary>A board and the few lines needed to send it bytes written by hand. Its numbers are the datasheet's.</summary>
internal sealed class Bench : IDisposable
{
    public const long Us = 1_000, Ms = 1_000_000;
    public const long Line = 49 * Us, Period = 344 * Line, Blanking = 24 * Line;
    public const int Dc = 25, Reset = 27, Te = 24, Irq = 17;
    public const uint Black = 0xFF000000, White = 0xFFFFFFFF;

    // By default the sixth bit of red and blue is green's lowest, so these fall short of FFh.
    public const uint Red = 0xFFFB0000, Blue = 0xFF0000FB;

    public static readonly BoardWiring Usual = new() { DcPin = Dc, ResetPin = Reset, TePin = Te };

    private long _scanStart;

    public Bench(BoardWiring wiring = null, int hz = 62_500_000, TextWriter trace = null)
    {
        Board = new VirtualBoard(wiring ?? Usual, Clock, trace);
        Clock.Drive(Board);
        Gpio = new GpioController(Board.Gpio);
        Gpio.OpenPin(Dc, PinMode.Output);
        Gpio.OpenPin(Reset, PinMode.Output, PinValue.High);
        Spi = Open(0, hz);
    }

    public SteppedClock Clock { get; } = new();

    public VirtualBoard Board { get; }

    public GpioController Gpio { get; }

    public SpiDevice Spi { get; }

    public VirtualPanel Panel => Board.Panel;

    public IEnumerable<ViolationKind> Kinds => Board.Violations.Select(violation => violation.Kind);

    private int Width => Board.Wiring.Glass.Width;

    public static byte[] Words(params int[] words) => [.. words.SelectMany(word => new[] { (byte)(word >> 8), (byte)word })];

    public SpiDevice Open(int chipSelect, int hz) =>
        Board.OpenSpi(new SpiConnectionSettings(0, chipSelect) { ClockFrequency = hz });

    /// <summary>Wakes the chip in RGB565 with TE on, and shows a black first frame.</summary>
    public Bench Start()
    {
        Send(0x3A, 0x55);
        Send(0x35, 0x00);
        Update(() => Fill(0, 0, 240, 320, 0x0000));
        Send(0x11);
        _scanStart = Clock.Now;
        Wait(120 * Ms);
        Send(0x29);
        Settle();
        return this;
    }

    public void Send(byte command, params ReadOnlySpan<byte> data)
    {
        Gpio.Write([new PinValuePair(Dc, PinValue.Low)]);
        Spi.WriteByte(command);
        Data(data);
    }

    public void Data(ReadOnlySpan<byte> data)
    {
        Gpio.Write([new PinValuePair(Dc, PinValue.High)]);
        for (var sent = 0; sent < data.Length; sent += 4096)
        {
            Spi.Write(data.Slice(sent, Math.Min(4096, data.Length - sent)));
        }
    }

    public byte[] Read(byte command, int length, int hz = 2_000_000)
    {
        using var slow = Open(0, hz);
        var (sent, reply) = (new byte[length + 1], new byte[length + 1]);
        sent[0] = command;
        Gpio.Write(Dc, PinValue.Low);
        slow.TransferFullDuplex(sent, reply);
        return reply[1..];
    }

    public void Window(int x, int y, int width, int height)
    {
        Send(0x2A, Words(x, x + width - 1));
        Send(0x2B, Words(y, y + height - 1));
    }

    public void Fill(int x, int y, int width, int height, int rgb565)
    {
        var pixels = new byte[2 * width * height];
        for (var i = 0; i < pixels.Length; i += 2)
        {
            (pixels[i], pixels[i + 1]) = ((byte)(rgb565 >> 8), (byte)rgb565);
        }

        Window(x, y, width, height);
        Send(0x2C, pixels);
    }

    public void Update(Action send)
    {
        Board.BeginUpdate();
        send();
        Board.EndUpdate();
    }

    public void PulseReset(long length)
    {
        Gpio.Write(Reset, PinValue.Low);
        Wait(length);
        Gpio.Write(Reset, PinValue.High);
    }

    public void Wait(long time) => Clock.SleepUntil(Clock.Now + time);

    /// <summary>Sleeps until <paramref name="after"/> past the next rise of TE, at the default frame rate.</summary>
    public void WaitForTe(long after = 0) => Wait(Period - ((Clock.Now - _scanStart) % Period) + after);

    public void Settle() => Wait(3 * Period);

    public uint[] Glass()
    {
        var pixels = new uint[Width * Board.Wiring.Glass.Height];
        Panel.CopyGlass(pixels);
        return pixels;
    }

    public uint[] SettledGlass()
    {
        Settle();
        return Glass();
    }

    /// <summary>Where the glass is not black, once it has settled.</summary>
    public (int X, int Y)[] LitPixels() =>
        [.. SettledGlass().Index().Where(p => p.Item != Black).Select(p => (p.Index % Width, p.Index / Width))];

    /// <summary>A list that grows with the time of each callback for a pin's edges.</summary>
    public List<long> Record(int pin, PinEventTypes edges)
    {
        List<long> times = [];
        if (!Gpio.IsPinOpen(pin))
        {
            Gpio.OpenPin(pin, PinMode.Input);
        }

        Gpio.RegisterCallbackForPinValueChangedEvent(pin, edges, (_, _) => times.Add(Clock.Now));
        return times;
    }

    public void Dispose()
    {
        Spi.Dispose();
        Gpio.Dispose();
    }
}
