using Porch.Layout;

namespace Porch.Hosting;

/// <summary>What a viewer can change about a virtual board. A null clock is the module's rated one.</summary>
internal sealed record BoardChoice(string Module, Rotation Rotation, int? Hz);
