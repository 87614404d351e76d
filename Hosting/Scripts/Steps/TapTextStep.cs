namespace Porch.Hosting;

/// <summary><c>tap "Text"</c>: a short touch on the widget that shows the text.</summary>
internal sealed record TapTextStep(string Text) : ScriptStep;
