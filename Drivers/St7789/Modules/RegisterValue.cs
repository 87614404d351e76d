namespace Porch.Drivers;

/// <summary>One command of a vendor's initialisation code, with its parameters.</summary>
internal sealed record RegisterValue(byte Command, params byte[] Parameters);
