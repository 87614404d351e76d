using System.Runtime.InteropServices;

namespace Porch.Drivers;

/// <summary>Keeps the kernel's console, with its cursor and messages, off a framebuffer until it is disposed.</summary>
internal sealed class TextConsole(KernelFile terminal, int formerMode) : IDisposable
{
    /// <summary>The console in front needs privileges. The app's own terminal needs none, if it is a console.</summary>
    private static readonly string[] Terminals = ["/dev/tty0", "/dev/tty"];

    /// <summary>Whether the first console draws on this framebuffer, and not on another screen or on none.</summary>
    public static bool DrawsOn(KernelFile framebuffer)
    {
        Span<int> consoleAndScreen = [1, 0];
        return framebuffer.TryIoctl(FramebufferAbi.GetConsoleMap, MemoryMarshal.AsBytes(consoleAndScreen))
            && (framebuffer.Path == $"/dev/fb{consoleAndScreen[1]}"
                || (consoleAndScreen[1] >= 0 && !framebuffer.Path.StartsWith("/dev/fb", StringComparison.Ordinal)));
    }

    /// <summary>Null if that is not allowed.</summary>
    public static TextConsole? TrySilence(IKernel kernel)
    {
        Span<byte> mode = stackalloc byte[sizeof(int)];
        foreach (string path in Terminals)
        {
            var terminal = KernelFile.TryOpen(kernel, path, FileAccess.Write, out _);
            if (terminal is not null && terminal.TryIoctl(FramebufferAbi.GetConsoleMode, mode)
                && terminal.TryIoctl(FramebufferAbi.SetConsoleMode, FramebufferAbi.GraphicsMode))
            {
                return new TextConsole(terminal, BitConverter.ToInt32(mode));
            }

            terminal?.Dispose();
        }

        return null;
    }

    public void Dispose()
    {
        terminal.TryIoctl(FramebufferAbi.SetConsoleMode, formerMode);
        terminal.Dispose();
    }
}
