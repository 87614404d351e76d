namespace Porch.Widgets;

/// <summary>An exception from the app's own code, which the UI has survived.</summary>
public sealed class Fault
{
    internal Fault(Exception exception, Widget? widget, string activity) =>
        (Exception, Widget, Activity) = (exception, (exception as LayoutException)?.Widget ?? widget, activity);

    /// <summary>What was thrown.</summary>
    public Exception Exception { get; }

    /// <summary>The widget concerned; null for the app's own timers and posted work.</summary>
    public Widget? Widget { get; }

    /// <summary>What was under way, in words for a log, such as "painting" or "a timer".</summary>
    public string Activity { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Widget?.ToString() ?? "The app"} failed in {Activity}: {Exception.GetType().Name}: {Exception.Message}";
}
