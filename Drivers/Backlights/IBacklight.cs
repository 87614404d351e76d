namespace Porch.Drivers;

/// <summary>A panel's light. It is off from <see cref="Open"/> until it is switched on.</summary>
internal interface IBacklight : IDisposable
{
    void Open();

    void Switch(bool isOn);
}
