namespace Porch.Hosting;

/// <summary><c>type "Text"</c>: typing on a keyboard.</summary>
internal sealed record TypeStep(string Text) : ScriptStep;
