using System.Runtime.InteropServices;

namespace Porch.Drivers;

/// <summary>What to tell someone who cannot open a kind of device node.</summary>
/// <param name="Group">The group that usually owns it.</param>
/// <param name="WhenMissing">How to make it appear.</param>
internal sealed record NodeAdvice(string Group, string WhenMissing)
{
    public KernelException Explain(string path, Errno error) => new(error switch
    {
        Errno.NoSuchFile or Errno.NoSuchDevice => $"{path} does not exist. {WhenMissing}",
        Errno.AccessDenied or Errno.NotPermitted =>
            $"No permission to open {path}. Run `sudo usermod -aG {Group} $USER`, then log out and in again.",
        Errno.Busy => $"{path} is in use. `sudo fuser -v {path}` names the program that has it.",
        _ => $"{path} cannot be opened: {Marshal.GetPInvokeErrorMessage((int)error)}.",
    });
}
