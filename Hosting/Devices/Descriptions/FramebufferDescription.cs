using Porch.Layout;

namespace Porch.Hosting;

/// <summary>A screen that the kernel drives.</summary>
/// <param name="Path">Its device node.</param>
/// <param name="Size">Its size, unrotated. The widgets are laid out before the node is opened, and the twin has no node.</param>
internal sealed record FramebufferDescription(string Path, Size Size);
