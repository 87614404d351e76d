namespace Porch.Gallery;

/// <summary>A screen that <c>--page</c> can name.</summary>
internal sealed record Page(string Name, Func<Widget> Create);
