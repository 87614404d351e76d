using System.Collections;
using System.Reflection;
using System.Text.Json;
using Porch.Input;

namespace Porch.Widgets.Tests;

/// <summary>Whatever a public property is set to, it is refused at once or the widget goes on working.</summary>
public class HostileValueTests
{
    private const int Rounds = 4;

    private static readonly string[] OverTheLimits = ["asks for endless space", "rows, and holds at most", "rows at once"];

    public static TheoryData<string> Names => [.. PublicWidgets.Types.Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public Task A_value_is_refused_and_the_old_one_kept_or_the_glass_equals_a_fresh_paint(string name) => Watchdog.Run(begin =>
    {
        var type = PublicWidgets.Types.Single(type => type.Name == name);
        for (int round = 0; round < Rounds * Watchdog.Scale; round++)
        {
            try
            {
                Play(type, new Random((1000 * round) + name.Sum(letter => letter)), history => begin($"round {round} {history}"));
            }
            catch (LayoutException refusal) when (OverTheLimits.Any(refusal.Message.Contains))
            {
                // Only layout can tell that sizes which are each allowed add up to too much.
            }
        }
    });

    private static void Play(Type type, Random random, Action<string> begin)
    {
        using var app = TestApp.Start(new Column());
        var widget = Show(PublicWidgets.Create(type), app, random);
        string history = $"in a {widget.Parent.GetType().Name}";
        for (int step = 1; step <= 6; step++)
        {
            var property = PickProperty(type, random);
            object value = HostileValues.Pick(property.PropertyType, random);
            begin(history += $", {property.Name} = {Describe(value)}");
            SetOrSeeRefused(widget, property, value);
            app.Settle();
            if (step % 3 == 0)
            {
                Poke(app, widget, random);
                Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
            }
        }
    }

    private static Widget Show(Widget widget, TestApp app, Random random)
    {
        if (widget is Dialog dialog)
        {
            _ = dialog.ShowAsync(app.Root = new Column());
        }
        else
        {
            app.Root = random.Next(4) switch
            {
                0 => widget,
                1 => new Row { widget, new Button("Next") },
                2 => new ScrollView(new Column { widget, new Button("Next") }),
                _ => new Column { widget, new Button("Next") },
            };
        }

        app.Settle();
        return widget;
    }

    // The widget's own properties come up more often than the many that all widgets share.
    private static PropertyInfo PickProperty(Type type, Random random)
    {
        var all = type.GetProperties().Where(each => each.SetMethod is { IsPublic: true })
            .OrderBy(each => each.Name, StringComparer.Ordinal).ToArray();
        PropertyInfo[] own = [.. all.Where(each => each.DeclaringType != typeof(Widget))];
        return random.GetItems(own.Length > 0 && random.Next(5) < 3 ? own : all, 1)[0];
    }

    private static void SetOrSeeRefused(Widget widget, PropertyInfo property, object value)
    {
        object before = property.GetValue(widget);
        try
        {
            property.SetValue(widget, value);
        }
        catch (TargetInvocationException failure) when (failure.InnerException is ArgumentException)
        {
            Assert.Equal(before, property.GetValue(widget));
        }

        // Limits may be set in any order, so it is layout that refuses crossed ones, as LayoutErrorTests shows.
        if (widget.MinWidth > widget.MaxWidth || widget.MinHeight > widget.MaxHeight)
        {
            property.SetValue(widget, before);
        }
    }

    private static void Poke(TestApp app, Widget widget, Random random)
    {
        var area = widget.IsAttached && Hosting.WidgetFinder.ShownPart(widget) is { IsEmpty: false } shown
            ? shown
            : new Rect(0, 0, 240, 320);
        Point Inside() => new(area.X + random.Next(area.Width), area.Y + random.Next(area.Height));
        Action[] pokes =
        [
            () => app.Tap(Inside()),
            () => app.Drag(Inside(), Inside(), TimeSpan.FromMilliseconds(50)),
            () => app.Press(Key.Enter),
            () => app.Press(random.GetItems([.. Enum.GetValues<Key>().Except([Key.Turn])], 1)[0]),
            () => app.Turn(random.Next(-3, 4)),
            () => app.Type("7\uD83D"),
        ];
        app.Press(Key.Tab);
        Array.ForEach(random.GetItems(pokes, 3), poke => poke());
    }

    private static string Describe(object value) => value switch
    {
        null => "null",
        string text => text.Length > 20 ? $"{text.Length} letters" : JsonSerializer.Serialize(text),
        TextSpan span => $"{Describe(span.Text)} at {span.Size}",
        ChartThreshold threshold => $"{threshold.Value} {Describe(threshold.Label)}",
        Func<string, string> function => $"_ => {Describe(function(""))}",
        Array list => $"[{string.Join(", ", ((IEnumerable)list).Cast<object>().Select(Describe))}]",
        Insets insets => $"{insets.Left} {insets.Top} {insets.Right} {insets.Bottom}",
        ThemeFont font => $"{font.Size} {font.Weight}",
        _ => $"{value}",
    };
}
