using System.Buffers;
using System.Device.Gpio;
using System.Device.Spi;
using Porch.Layout;
using Porch.Rendering;
using Porch.Simulator;

namespace Porch.Hosting;

/// <summary>The virtual twin of a described board, with its glass and film turned upright.</summary>
internal sealed class SimulatedBoard : IBoard
{
    private readonly IPump _pump;
    private readonly Orientation _orientation;
    private readonly bool _keepsExactTime;

    public SimulatedBoard(BoardWiring wiring, Rotation rotation, IRuntime runtime, TextWriter? trace = null)
    {
        Chips = new VirtualBoard(wiring, runtime, trace);
        Gpio = new GpioController(Chips.Gpio);
        _orientation = new Orientation(new Size(wiring.Glass.Width, wiring.Glass.Height), rotation);
        _keepsExactTime = runtime is VirtualRuntime;
        _pump = runtime.Start("Porch simulator", Chips.Pump);
        Chips.ScheduleChanged += _pump.Wake;
    }

    public VirtualBoard Chips { get; }

    public GpioController Gpio { get; }

    public int SpiBufferSize => Chips.Wiring.SpiBufferSize;

    public long? KnownTransferCost => _keepsExactTime ? Chips.Wiring.TransferOverhead : null;

    public Size Size => _orientation.Upright;

    public static BoardWiring TwinOf(DeviceDescription device)
    {
        var (display, module) = (device.Display, DriverFactory.ModuleOf(device));
        var wiring = new BoardWiring
        {
            SpiBus = display.Spi.Bus,
            ChipSelect = display.Spi.ChipSelect,
            DcPin = display.Dc,
            ResetPin = display.Reset,
            TePin = display.Te,
            BacklightPin = device.Backlight?.Pin,
            IsBacklightActiveLow = device.Backlight?.ActiveLow ?? false,
            MisoWired = display.Read,
            ResetTime = module.ResetTime,
            Glass = new GlassSpec(module.Glass.Width, module.Glass.Height)
            {
                OffsetX = module.Glass.X,
                OffsetY = module.Glass.Y,
                NeedsInversion = module.IsInverted,
                Bgr = module.IsBgr,
            },
            Keys = device.Controls?.ToTwin(),
            Touch = device.Touch is { } touch
                ? new TouchWiring
                {
                    SpiBus = touch.Spi.Bus,
                    ChipSelect = touch.Spi.ChipSelect,
                    IrqPin = touch.Irq,
                    Film = new TouchFilm { XPlateOhms = touch.Film.PlateOhms },
                }
                : null,
        };
        return display.TransferMicros is { } micros ? wiring with { TransferOverhead = micros * Nanos.Microsecond } : wiring;
    }

    public SpiDevice OpenSpi(SpiConnectionSettings settings) => Chips.OpenSpi(settings);

    /// <summary>What the glass shows, upright, as 0xAARRGGBB.</summary>
    public void CopyGlass(Span<uint> upright)
    {
        var (width, height) = _orientation.Native;
        uint[] native = ArrayPool<uint>.Shared.Rent(width * height);
        Chips.Panel.CopyGlass(native.AsSpan(0, width * height));
        for (int y = 0, i = 0; y < Size.Height; y++)
        {
            for (int x = 0; x < Size.Width; x++)
            {
                var source = _orientation.ToNative(new Point(x, y));
                upright[i++] = native[(source.Y * width) + source.X];
            }
        }

        ArrayPool<uint>.Shared.Return(native);
    }

    public uint[] ReadGlass()
    {
        uint[] pixels = new uint[Size.Width * Size.Height];
        CopyGlass(pixels);
        return pixels;
    }

    public void Press(Point upright) => Chips.Touch?.Press(_orientation.ToNative(upright).X, _orientation.ToNative(upright).Y);

    public void Move(Point upright) => Chips.Touch?.Move(_orientation.ToNative(upright).X, _orientation.ToNative(upright).Y);

    public void Release() => Chips.Touch?.Release();

    public void Dispose()
    {
        _pump.Dispose();
        Gpio.Dispose();
    }
}
