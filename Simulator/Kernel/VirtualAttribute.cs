using System.Text;

namespace Porch.Simulator;

/// <summary>A line of text in sysfs. <paramref name="accepts"/> judges what is written; without it nothing may be.</summary>
internal sealed class VirtualAttribute(string text, Func<string, bool>? accepts = null) : VirtualNode
{
    public event Action? Written;

    public string Text { get; private set; } = text;

    public override int Read(Span<byte> buffer) =>
        Encoding.UTF8.TryGetBytes(Text + "\n", buffer, out int length) ? length : KernelError.Einval;

    public override int Write(ReadOnlySpan<byte> bytes)
    {
        string written = Encoding.UTF8.GetString(bytes).TrimEnd('\n');
        if (accepts?.Invoke(written) != true)
        {
            return KernelError.Einval;
        }

        Text = written;
        Written?.Invoke();
        return bytes.Length;
    }
}
