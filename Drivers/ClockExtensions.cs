using Porch.Rendering;

namespace Porch.Drivers;

internal static class ClockExtensions
{
    public static void Pause(this IClock clock, long duration) => clock.SleepUntil(clock.Now + duration);
}
