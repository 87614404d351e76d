namespace Porch.Widgets;

/// <summary>Children on top of each other. Each has the whole area, and takes its place there by alignment and margin.</summary>
public class Overlay : Container;
