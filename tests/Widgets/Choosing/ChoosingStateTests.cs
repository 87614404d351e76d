using Porch.Input;
using static Porch.Widgets.Tests.Controls;

namespace Porch.Widgets.Tests;

/// <summary>Each control at rest, pressed, focused and disabled, in that order, in one picture.</summary>
public class ChoosingStateTests
{
    private static readonly (string Name, Theme Theme)[] Themes =
        [("dark", Theme.Dark), ("light", Theme.Light), ("contrast", Theme.HighContrast)];

    private static readonly Dictionary<string, Func<Widget>> Samples = new()
    {
        ["button"] = () => new Button("Start") { Icon = Icons.Play, Emphasis = Emphasis.Primary },
        ["check-box"] = () => new CheckBox("Agree") { IsChecked = true },
        ["switch"] = () => new Switch("Fan"),
        ["slider"] = () => new Slider { Value = 40 },
        ["stepper"] = () => new Stepper { Value = 40 },
        ["dial"] = () => new Dial { Value = 40, Height = 108, Readout = { Font = ThemeFont.Body } },
        ["segments"] = () => new SegmentedControl<string>(["DC", "AC"]) { SelectedIndex = 1 },
        ["radio"] = () => new RadioGroup<string>(["Yes", "No"]) { SelectedIndex = 1 },
        ["drop-down"] = () => new DropDown<string>(["Even"]),
        ["roller"] = () => new Roller<int>(Enumerable.Range(1, 9)) { SelectedItem = 4, VisibleRows = 3 },
        ["date"] = () => new DatePicker { VisibleRows = 2 },
        ["time"] = () => new TimePicker { VisibleRows = 2, Uses24Hours = false },
    };

    [Theory]
    [InlineData("button", "check-box", "switch")]
    [InlineData("slider", "segments", "drop-down")]
    [InlineData("radio")]
    [InlineData("stepper")]
    [InlineData("dial")]
    [InlineData("roller")]
    [InlineData("date")]
    [InlineData("time")]
    public async Task States_match_their_goldens(params string[] kinds)
    {
        var grid = new Grid(kinds[0] is "stepper" or "date" or "time" ? 1 : 2, gap: 8) { Padding = 8 };
        using var app = TestApp.Start(grid);
        foreach (string kind in kinds)
        {
            Widget[] states = [.. Enumerable.Range(0, 4).Select(_ => Samples[kind]())];
            Array.ForEach(states, grid.Add);
            (states[1].Descendants().OfType<Button>().FirstOrDefault() ?? FirstControlIn(states[1])).IsPressed = true;
            ((IInputNode)FirstControlIn(states[2])).OnFocusChanged(FocusState.Visible);
            states[3].IsEnabled = false;
        }

        await VerifyInEachTheme(app, string.Join('+', kinds));
    }

    [Fact]
    public async Task An_open_menu_matches_its_goldens()
    {
        using var app =
            Show(new DropDown<int>(Enumerable.Range(1, 9)) { ItemText = item => $"Channel {item}", SelectedItem = 2 });
        app.Keys(Key.Tab, Key.Enter, Key.Down);
        app.Find("Channel 5").IsPressed = true;

        await VerifyInEachTheme(app, "open-menu");
    }

    [Fact]
    public async Task Mirrored_controls_match_their_golden()
    {
        string[] kinds = ["button", "check-box", "switch", "slider", "segments", "drop-down", "radio", "stepper", "date"];
        var grid = new Grid(columns: 2, gap: 4) { Padding = 4, FlowDirection = FlowDirection.RightToLeft };
        foreach (string kind in kinds)
        {
            grid.Add(Samples[kind](), GridCell.Spanning(kind is "radio" or "stepper" or "date" ? 2 : 1));
        }

        grid.Children.OfType<RadioGroup<string>>().Single().Axis = Axis.Horizontal;
        using var app = TestApp.Start(grid);

        await app.VerifyGlass("right-to-left");
    }

    [Fact]
    public void Controls_squeezed_to_nothing_are_still_painted_correctly()
    {
        var column = ColumnOf([.. Samples.Values.Select(sample => sample())]);
        using var app = TestApp.Start(column);
        foreach (int side in new[] { 0, 1, 9, 23 })
        {
            column.ToList().ForEach(control => (control.Width, control.Height) = (side, side));
            app.Settle();

            Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
        }
    }

    private static Widget FirstControlIn(Widget widget) => widget.Descendants().Prepend(widget).First(each => each.IsFocusable);

    private static async Task VerifyInEachTheme(TestApp app, string name)
    {
        foreach (var (suffix, theme) in Themes)
        {
            app.Theme = theme;
            await app.VerifyGlass($"{name}.{suffix}");
        }
    }
}
