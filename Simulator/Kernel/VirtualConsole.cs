namespace Porch.Simulator;

/// <summary>A virtual terminal, which draws its cursor on the framebuffer while it is in text mode.</summary>
internal sealed class VirtualConsole : VirtualNode
{
    private const uint KdSetMode = ('K' << 8) | 0x3A;
    private const uint KdGetMode = ('K' << 8) | 0x3B;

    public bool IsText { get; private set; } = true;

    public override int Ioctl(uint request, Span<byte> argument) =>
        request != KdGetMode ? KernelError.Enotty : BitConverter.TryWriteBytes(argument, IsText ? 0 : 1) ? 0 : KernelError.Efault;

    public override int Ioctl(uint request, int value)
    {
        if (request != KdSetMode || value is not (0 or 1))
        {
            return KernelError.Einval;
        }

        IsText = value == 0;
        return 0;
    }
}
