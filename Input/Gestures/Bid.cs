namespace Porch.Input;

/// <summary>What a contender makes of a press so far.</summary>
internal enum Bid
{
    /// <summary>It is too early to tell. If the press ends like this, the innermost one that still waits wins.</summary>
    Wait,

    /// <summary>This press is something else.</summary>
    Withdraw,

    /// <summary>It takes the press unless another claims the same move.</summary>
    Offer,

    /// <summary>It takes the press.</summary>
    Claim,

    /// <summary>The finger has lifted, but the verdict must wait for a possible second press.</summary>
    Hold,
}
