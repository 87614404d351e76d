namespace Porch.Drivers;

/// <summary>Keeps the app's brightness apart from the display's switch: the light shines only when both allow it.</summary>
internal sealed class BacklightDimmer(IBacklight light) : IBacklight
{
    private double _brightness = 1;

    public bool IsOn { get; private set; }

    public void Open() => light.Open();

    public void Switch(bool isOn)
    {
        IsOn = isOn;
        light.Shine(isOn ? _brightness : 0);
    }

    public void SetBrightness(double brightness)
    {
        _brightness = brightness;
        Switch(IsOn);
    }

    public void Dispose() => light.Dispose();
}
