namespace Porch.Hosting;

/// <summary><c>turn N</c>: the encoder turns, clockwise when positive.</summary>
internal sealed record TurnStep(int Steps) : ScriptStep;
