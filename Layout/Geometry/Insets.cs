namespace Porch.Layout;

/// <summary>Space on each of four sides, in pixels. A plain number stands for the same space on every side.</summary>
/// <param name="Left">Space on the left.</param>
/// <param name="Top">Space above.</param>
/// <param name="Right">Space on the right.</param>
/// <param name="Bottom">Space below.</param>
public readonly record struct Insets(int Left, int Top, int Right, int Bottom)
{
    /// <summary>The same space on every side.</summary>
    public Insets(int all)
        : this(all, all, all, all)
    {
    }

    /// <summary>One space on the left and right, another above and below.</summary>
    public Insets(int horizontal, int vertical)
        : this(horizontal, vertical, horizontal, vertical)
    {
    }

    /// <summary>Left and right together.</summary>
    public int Horizontal => Left + Right;

    /// <summary>Top and bottom together.</summary>
    public int Vertical => Top + Bottom;

    /// <summary>The same space on every side.</summary>
    public static implicit operator Insets(int all) => new(all);
}
