namespace Porch.Drivers;

/// <summary>One command of a vendor's initialisation code, with its parameters.</summary>
internal sealed record RegisterValue(St7789Command Command, params byte[] Parameters);
