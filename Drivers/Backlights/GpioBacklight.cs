namespace Porch.Drivers;

/// <summary>A backlight that one pin switches on and off.</summary>
internal sealed class GpioBacklight(OutputPin pin, bool isActiveLow) : IBacklight
{
    public void Open() => pin.Open(isHigh: isActiveLow);

    public void Switch(bool isOn) => pin.Set(isHigh: isOn != isActiveLow);

    public void Dispose() => pin.Dispose();
}
