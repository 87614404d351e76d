namespace Porch.Simulator;

/// <summary>The XPT2046 channels that measure the film, by their address in the control byte.</summary>
internal enum FilmChannel
{
    Y = 1,
    Z1 = 3,
    Z2 = 4,
    X = 5,
}
