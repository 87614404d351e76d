namespace Porch.Input;

/// <summary>A gesture that wants a press, and the node that it belongs to.</summary>
internal readonly record struct Contender(Gesture Gesture, IInputNode Node);
