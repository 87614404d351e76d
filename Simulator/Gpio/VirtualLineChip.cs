using System.Runtime.InteropServices;

namespace Porch.Simulator;

/// <summary>
/// The board's pins as a /dev/gpiochipN that grants version 2 line requests. It reads each structure as 32-bit words.
/// </summary>
internal sealed class VirtualLineChip(VirtualKernel kernel, VirtualGpioDriver gpio, long callTime) : VirtualNode
{
    private const uint GetLine = 0x07, SetConfig = 0x0D, GetValues = 0x0E, SetValues = 0x0F;
    private const int ValuesWords = 4;
    private const int MaxLines = 64, NameWords = 8, MaxAttributes = 10, AttributeWords = 6, ReservedWords = 5;
    private const int ConfigHeadWords = 3 + ReservedWords, ConfigWords = ConfigHeadWords + (MaxAttributes * AttributeWords);
    private const int CountWord = MaxLines + NameWords + ConfigWords, RequestWords = CountWord + 3 + ReservedWords;

    public override int Ioctl(uint request, Span<byte> argument)
    {
        if (!Is(GetLine, RequestWords, request, argument))
        {
            return KernelError.Einval;
        }

        var words = MemoryMarshal.Cast<byte, int>(argument);
        if (words[CountWord] is < 1 or > MaxLines || words.Slice(CountWord + 2, ReservedWords).ContainsAnyExcept(0))
        {
            return KernelError.Einval;
        }

        int[] pins = [.. words[..words[CountWord]]];
        if (!gpio.TryClaim(pins))
        {
            return KernelError.Ebusy;
        }

        var lines = new Request(gpio, pins, callTime);
        var result = lines.Configure(words.Slice(MaxLines + NameWords, ConfigWords));
        if (result < 0)
        {
            lines.Close();
            return result;
        }

        words[^1] = kernel.Adopt(lines);
        return 0;
    }

    /// <summary>Whether it is _IOWR(0xB4, number) with an argument of that many words.</summary>
    private static bool Is(uint number, int words, uint request, Span<byte> argument) =>
        argument.Length == words * sizeof(int) && request == ((3u << 30) | ((uint)argument.Length << 16) | (0xB4 << 8) | number);

    private sealed class Request(VirtualGpioDriver gpio, int[] pins, long callTime) : VirtualNode
    {
        private const int Input = 1 << 2, Output = 1 << 3, FlagsId = 1, OutputValuesId = 2;

        private ulong _outputs;

        public override int Ioctl(uint request, Span<byte> argument)
        {
            var values = MemoryMarshal.Cast<byte, ulong>(argument);
            return Is(SetValues, ValuesWords, request, argument) ? Set(values[0], values[1])
                : Is(GetValues, ValuesWords, request, argument) ? Get(ref values[0], values[1])
                : Is(SetConfig, ConfigWords, request, argument) ? Configure(MemoryMarshal.Cast<byte, int>(argument))
                : KernelError.Einval;
        }

        public int Configure(ReadOnlySpan<int> config)
        {
            if (config[2] is < 0 or > MaxAttributes || config.Slice(3, ReservedWords).ContainsAnyExcept(0))
            {
                return KernelError.Einval;
            }

            _outputs = 0;
            for (var line = 0; line < pins.Length; line++)
            {
                var flags = Attribute(config, FlagsId, line) ?? (uint)config[0];
                if (flags is not (Input or Output))
                {
                    return KernelError.Einval;
                }

                _outputs |= flags == Output ? 1UL << line : 0;
                gpio.Configure(
                    pins[line], flags == Output ? ((Attribute(config, OutputValuesId, line) ?? 0) >> line & 1) != 0 : null);
            }

            gpio.Drive(0, 0, callTime);
            return 0;
        }

        public override void Close() => gpio.Release(pins);

        /// <summary>The value of the first attribute of a kind whose mask has the line.</summary>
        private static ulong? Attribute(ReadOnlySpan<int> config, int id, int line)
        {
            for (var i = 0; i < config[2]; i++)
            {
                var attribute =
                    MemoryMarshal.Cast<int, ulong>(config.Slice(ConfigHeadWords + (i * AttributeWords), AttributeWords));
                if (attribute[0] == (ulong)id && ((attribute[2] >> line) & 1) != 0)
                {
                    return attribute[1];
                }
            }

            return null;
        }

        private int Set(ulong bits, ulong mask)
        {
            if (mask == 0 || (mask & ~_outputs) != 0)
            {
                return mask == 0 ? KernelError.Einval : KernelError.Eperm;
            }

            gpio.Drive(mask, bits, callTime, pins);
            return 0;
        }

        private int Get(ref ulong bits, ulong mask)
        {
            bits = gpio.Sample(pins) & mask;
            return mask == 0 ? KernelError.Einval : 0;
        }
    }
}
