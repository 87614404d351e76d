namespace Porch.Drivers;

/// <summary>A panel's light. It is off from <see cref="Open"/> until it is switched on.</summary>
internal interface IBacklight : IDisposable
{
    void Open();

    /// <summary>Turns it off, or on at full brightness.</summary>
    void Switch(bool isOn);

    /// <summary>Lights it at the nearest level that it has, from 0 to 1. Only 0 is off.</summary>
    void Shine(double brightness) => Switch(brightness > 0);
}
