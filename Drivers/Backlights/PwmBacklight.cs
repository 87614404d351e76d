using System.Device.Pwm;

namespace Porch.Drivers;

/// <summary>A backlight whose transistor is switched by a hardware PWM channel.</summary>
internal sealed class PwmBacklight(PwmChannel channel, bool isActiveLow) : IBacklight
{
    public void Open()
    {
        Shine(0);
        channel.Start();
    }

    public void Switch(bool isOn) => Shine(isOn ? 1 : 0);

    public void Shine(double brightness) => channel.DutyCycle = isActiveLow ? 1 - brightness : brightness;

    public void Dispose()
    {
        // A released channel rests low, which would light this one. It is left running, at its dark level.
        if (!isActiveLow)
        {
            channel.Dispose();
        }
    }
}
