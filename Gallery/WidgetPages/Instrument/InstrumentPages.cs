namespace Porch.Gallery;

internal static class InstrumentPages
{
    public static IEnumerable<Page> All =>
    [
        WidgetPage.Of("gauge", MeterSamples.Gauges),
        WidgetPage.Of("level-meter", MeterSamples.LevelMeters),
        WidgetPage.Of("indicator", StatusSamples.Indicators),
        WidgetPage.Of("progress-bar", StatusSamples.ProgressBars),
        WidgetPage.Of("spinner", StatusSamples.Spinners),
        WidgetPage.Filled("chart", ChartSamples.Strip),
        WidgetPage.Filled("chart-sweep", ChartSamples.Sweep),
        WidgetPage.Of("chart-kinds", ChartSamples.Kinds),
        WidgetPage.Of("binding", BindingSample.Create),
    ];
}
