using Porch.Drivers;
using Porch.Simulator;

namespace Porch.Hosting.Tests;

public class SysfsBacklightTests
{
    private readonly KernelRig _rig = new();

    [Fact]
    public void It_is_dark_until_lit_never_dims_to_nothing_and_is_left_as_found()
    {
        var real = new VirtualBacklight(_rig.Virtual, "10-0045", maximum: 31);
        real.Power.Write("4"u8);
        var light = new SysfsBacklight(_rig.Kernel, "auto");
        Action[] steps = [light.Open, () => light.Switch(true), () => light.Shine(0.25), () => light.Shine(0.001), light.Dispose];
        Assert.Equal([0, 31, 8, 1, 16], steps.Select(step =>
        {
            step();
            return (int)Math.Round(real.Level * 31);
        }));
        Assert.Equal(0, _rig.Virtual.Held);
    }

    [Fact]
    public void Errors_name_the_cure()
    {
        Assert.Contains("/sys/class/backlight is empty", FailureOf("auto"));
        new VirtualBacklight(_rig.Virtual, "lcd").Brightness.IsForbidden = true;
        Assert.Contains("has no \"rpi\". Set \"sysfs\" to one of: lcd.", FailureOf("rpi"));
        Assert.Contains("usermod -aG video", FailureOf("lcd"));
    }

    private string FailureOf(string name)
    {
        using var light = new SysfsBacklight(_rig.Kernel, name);
        return Assert.Throws<KernelException>(light.Open).Message;
    }
}
