using Avalonia.Media.Immutable;

namespace Porch.Benchmarks.Avalonia;

/// <summary>Immutable brushes, which Avalonia need not watch for changes.</summary>
internal static class Palette
{
    public static readonly ImmutableSolidColorBrush Dark = new(0xFF101418);
    public static readonly ImmutableSolidColorBrush Light = new(0xFFF0F2F5);
    public static readonly ImmutableSolidColorBrush Text = new(0xFFFFFFFF);
    public static readonly ImmutableSolidColorBrush Surface = new(0xFF1C232B);
    public static readonly ImmutableSolidColorBrush Track = new(0xFF303A46);
    public static readonly ImmutableSolidColorBrush Blue = new(0xFF2070D0);
    public static readonly ImmutableSolidColorBrush Pressed = new(0xFF144682);
    public static readonly ImmutableSolidColorBrush Orange = new(0xFFD06820);
}
