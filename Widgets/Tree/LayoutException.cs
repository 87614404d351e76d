namespace Porch.Widgets;

/// <summary>A widget cannot be laid out. The message names it, says where it is in the tree, and why.</summary>
public sealed class LayoutException : InvalidOperationException
{
    internal LayoutException(Widget widget, string cause)
        : base($"{widget} cannot be laid out: {cause}. It is at {PathTo(widget)}.") => Widget = widget;

    /// <summary>The widget at fault.</summary>
    public Widget Widget { get; }

    private static string PathTo(Widget widget) =>
        widget.Parent is { } parent ? $"{PathTo(parent)} > {widget}" : widget.ToString();
}
