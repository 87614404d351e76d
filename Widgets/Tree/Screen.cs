using Porch.Rendering;
using Porch.Themes;

namespace Porch.Widgets;

/// <summary>The top of the tree. It holds the app's root widget, under anything that floats above it.</summary>
internal sealed class Screen : Widget
{
    private Widget? _content;

    public Screen(Visual root) => (Visual, Background) = (root, ThemeColor.Background);

    public Widget? Content { get => _content; set => SetChild(ref _content, value); }
}
