using Porch.Input;

namespace Porch.Widgets.Tests;

/// <summary>Puts controls on a screen and works them.</summary>
internal static class Controls
{
    public static TestApp Show(params Widget[] controls) => TestApp.Start(ColumnOf(controls));

    public static Column ColumnOf(params Widget[] controls)
    {
        var column = new Column(gap: 8, padding: 8);
        Array.ForEach(controls, column.Add);
        return column;
    }

    public static void Wait(this TestApp app, int milliseconds) => app.Advance(TimeSpan.FromMilliseconds(milliseconds));

    public static void Keys(this TestApp app, params Key[] keys) => Array.ForEach(keys, app.Press);

    /// <summary>Drags through the points and rests before lifting, so that nothing is flung.</summary>
    public static void Trace(this TestApp app, Point start, params Point[] points)
    {
        app.TouchDown(start);
        Array.ForEach(points, app.TouchMove);
        app.Wait(100);
        app.TouchUp();
    }
}
