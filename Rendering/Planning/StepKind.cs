namespace Porch.Rendering;

internal enum StepKind
{
    Scroll,
    OpenWindow,
    WritePixels,
}
