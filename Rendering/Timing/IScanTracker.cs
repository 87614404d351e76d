namespace Porch.Rendering;

/// <summary>Follows a panel's scan.</summary>
internal interface IScanTracker
{
    /// <summary>Null while the scan's position is not known well enough to time writes by.</summary>
    ScanPrediction? Predict();
}
