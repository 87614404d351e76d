using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Runtime.InteropServices;

namespace Porch.Hosting;

/// <summary>The versions of libgpiod that are installed, and a way to open a chip with one of them.</summary>
internal sealed record Libgpiod(IReadOnlyCollection<int> Versions, Func<GpioChoice, GpioDriver> Open)
{
    /// <summary>A file's number is one above the library's version.</summary>
    private static readonly (int Version, string File)[] Files = [(1, "libgpiod.so.2"), (2, "libgpiod.so.3")];

    public static Libgpiod Find() => new(
        [.. Files.Where(each => NativeLibrary.TryLoad(each.File, out _)).Select(each => each.Version)],
        choice => choice.Library == 1 ? new LibGpiodDriver(choice.Chip.Number) : new LibGpiodV2Driver(choice.Chip.Number));
}
