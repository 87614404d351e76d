using Porch.Rendering;

namespace Porch.Themes;

/// <summary>The colours of a control in one state. The default value draws nothing.</summary>
public readonly record struct Look
{
    /// <summary>The colour of its body.</summary>
    public required Color Fill { get; init; }

    /// <summary>The colour of the text or mark on the body.</summary>
    public required Color Content { get; init; }

    /// <summary>The colour of a line around the body. By default it is transparent, so there is none.</summary>
    public Color Border { get; init; }
}
