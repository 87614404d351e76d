namespace Porch.Simulator;

/// <summary>Where the XPT2046 is wired, and the film in front of it.</summary>
internal sealed record TouchWiring
{
    public int SpiBus { get; init; }

    public int ChipSelect { get; init; } = 1;

    public int? IrqPin { get; init; }

    public TouchFilm Film { get; init; } = new();
}
