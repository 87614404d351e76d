using System.Globalization;

namespace Porch.Simulator;

/// <summary>A folder under /sys/class/backlight. It starts at half brightness.</summary>
internal sealed class VirtualBacklight
{
    private readonly int _maximum;

    public VirtualBacklight(VirtualKernel kernel, string name, int maximum = 255)
    {
        _maximum = maximum;
        string folder = $"/sys/class/backlight/{name}";
        kernel.Add($"{folder}/max_brightness", new VirtualAttribute($"{maximum}"));
        Brightness = kernel.Add($"{folder}/brightness", new VirtualAttribute($"{(maximum + 1) / 2}", IsLevel));
        Power = kernel.Add($"{folder}/bl_power", new VirtualAttribute("0", text => text is "0" or "4"));

        bool IsLevel(string text) =>
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int level) && level <= maximum;
    }

    public event Action? Changed
    {
        add => Brightness.Written += value;
        remove => Brightness.Written -= value;
    }

    public VirtualAttribute Brightness { get; }

    public VirtualAttribute Power { get; }

    /// <summary>From 0 to 1.</summary>
    public double Level => Power.Text == "0" ? double.Parse(Brightness.Text, CultureInfo.InvariantCulture) / _maximum : 0;
}
