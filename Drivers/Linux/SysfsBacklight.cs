using System.Globalization;

namespace Porch.Drivers;

/// <summary>A backlight that the kernel drives, under /sys/class/backlight. It is left as it was found.</summary>
/// <param name="kernel">The system calls.</param>
/// <param name="name">Its folder's name, or <see cref="Any"/> for the first.</param>
internal sealed class SysfsBacklight(IKernel kernel, string name) : IBacklight
{
    public const string Any = "auto";
    public const string Folder = "/sys/class/backlight";

    private static readonly NodeAdvice Advice = new("video", $"`ls {Folder}` lists the backlights.");

    private string? _path;
    private string? _former;
    private int _maximum;

    public bool CanDim => _path is null || _maximum > 1;

    public void Open()
    {
        string[] names = [.. kernel.List(Folder).Order(StringComparer.Ordinal)];
        string found = names.FirstOrDefault(each => name == Any || each == name) ?? throw new KernelException(names.Length == 0
            ? $"{Folder} is empty. Enable the screen's backlight overlay, or take \"backlight\" out of the device file."
            : $"{Folder} has no \"{name}\". Set \"sysfs\" to one of: {string.Join(", ", names)}.");
        string folder = $"{Folder}/{found}";
        if (!int.TryParse(KernelFile.ReadText(kernel, $"{folder}/max_brightness"), CultureInfo.InvariantCulture, out _maximum)
            || _maximum < 1)
        {
            throw new KernelException($"{folder}/max_brightness does not hold a number above 0.");
        }

        string? former = KernelFile.ReadText(kernel, _path = $"{folder}/brightness");
        Shine(0);
        _former = former;

        // Some drivers start powered down. Often only root may change that, so a refusal is no error.
        if (KernelFile.ReadText(kernel, $"{folder}/bl_power") is not (null or "0"))
        {
            using var power = KernelFile.TryOpen(kernel, $"{folder}/bl_power", FileAccess.Write, out _);
            power?.Write("0");
        }
    }

    public void Switch(bool isOn) => Shine(isOn ? 1 : 0);

    public void Shine(double brightness)
    {
        int level = brightness > 0 ? Math.Clamp((int)Math.Round(brightness * _maximum), 1, _maximum) : 0;
        Write(level.ToString(CultureInfo.InvariantCulture));
    }

    public void Dispose()
    {
        if (_former is { } former)
        {
            _former = null;
            Write(former);
        }
    }

    private void Write(string level)
    {
        using var file = KernelFile.Open(kernel, _path!, FileAccess.Write, Advice);
        file.Write(level);
    }
}
