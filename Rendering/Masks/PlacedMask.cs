using Porch.Layout;

namespace Porch.Rendering;

/// <summary>A mask and where its top left corner lies.</summary>
internal readonly record struct PlacedMask(Mask Mask, Point Offset);
