using System.Globalization;
using Porch.Input;

namespace Porch.Widgets.Tests;

public class NumberPadTests
{
    private readonly NumberPad _pad =
        new() { Title = "Voltage", Minimum = -15, Maximum = 30, Decimals = 2, Unit = "V", Value = 12.5 };

    [Fact]
    public void Typing_replaces_the_value_and_uses_the_cultures_mark()
    {
        List<double> submitted = [];
        _pad.Submitted += submitted.Add;
        _pad.Culture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        using var app = TestApp.Start(_pad);
        app.Find("12,5 V");

        app.TapKeys("9", "C", "0", "3", ",", ",", "2", "9", "Backspace", "5", "±");
        app.Find("\u22123,25 V");
        app.TapKeys("Enter");

        Assert.Equal([-3.25], submitted);
        Assert.Equal(-3.25, _pad.Value);
    }

    [Theory]
    [InlineData("30.01", 2, "Too high: at most 30 V")]
    [InlineData("-16", 2, "Too low: at least \u221215 V")]
    [InlineData("1.234", 2, "Too many decimals: at most 2")]
    [InlineData("1.5", 0, "Whole numbers only")]
    [InlineData("-", 2, "Enter a number")]
    [InlineData("13", 2, "Unlucky")]
    public void A_number_that_is_not_allowed_is_refused_with_the_reason(string typed, int decimals, string error)
    {
        (_pad.Decimals, _pad.Validator) = (decimals, value => value == 13 ? "Unlucky" : null);
        using var app = TestApp.Start(_pad);
        app.Press(Key.Tab);

        app.Type(typed);
        app.Press(Key.Enter);

        Assert.IsType<Label>(app.Find(error));
        Assert.Equal((error, 12.5), (_pad.Error, _pad.Value));
    }

    [Fact]
    public void Keys_that_could_do_no_good_are_left_out()
    {
        using var app = TestApp.Start(_pad);
        Assert.Equal(app.KeyNamed("±"), _pad.FindPart("±")?.Offset(_pad.ScreenBounds.Position));

        (_pad.Minimum, _pad.Decimals) = (0, 0);

        Assert.Null(_pad.FindPart("±") ?? _pad.FindPart("."));
    }

    [Theory]
    [InlineData("touch")]
    [InlineData("encoder")]
    [InlineData("arrows")]
    [InlineData("keyboard")]
    public async Task A_prompt_can_be_answered_by_any_one_means(string means)
    {
        Task<double?> answer = null;
        var button = new Button("Set");
        button.Clicked += () => answer = _pad.PromptAsync(button);
        using var app = TestApp.Start(button, new() { Rotation = Rotation.Clockwise90 });
        if (means == "touch")
        {
            app.Tap(button);
        }
        else
        {
            app.Turn(1);
            app.Press(Key.Enter);
        }

        Action<string[]> work = means switch
        {
            "touch" => app.TapKeys,
            "encoder" => app.TurnToKeys,
            "arrows" => app.ArrowToKeys,
            _ => keys => Array.ForEach(keys, key => PressOnHardware(app, key)),
        };
        work(["9", "5", "Enter"]);
        Assert.False(answer.IsCompleted);
        work(["Backspace", ".", "5", "Enter"]);

        Assert.True(answer.IsCompleted);
        Assert.Equal(9.5, await answer);
        Assert.Equal(means == "touch" ? FocusState.None : FocusState.Visible, button.FocusState);
    }

    [Fact]
    public async Task A_prompt_that_is_given_up_answers_null_and_can_be_shown_again()
    {
        using var app = TestApp.Start(new Label("Owner"));
        Action[] waysOut =
            [() => app.Press(Key.Escape), () => app.TapKeys("Cancel"), () => app.Tap(new Point(5, 5)),
                () => app.Root = new Label()];
        foreach (var giveUp in waysOut)
        {
            var answer = _pad.PromptAsync(app.Root);
            Assert.Throws<InvalidOperationException>(() => { _ = _pad.PromptAsync(app.Root); });
            app.Type("7");

            giveUp();
            app.Settle();

            Assert.True(answer.IsCompleted);
            Assert.Equal((null, 12.5, null), (await answer, _pad.Value, _pad.Parent));
        }
    }

    [Fact]
    public async Task A_prompt_matches_its_goldens()
    {
        using (var app = TestApp.Start(new Column(padding: 8) { new Label("Bench supply") { Font = ThemeFont.Title } }))
        {
            _ = _pad.PromptAsync(app.Root);
            app.Settle();
            app.TapKeys("4", "5", "Enter");
            await app.VerifyGlass("number-pad.refused.dark");
            app.TapKeys("Cancel");
        }

        using var wide = TestApp.Start(new Label(), new() { Rotation = Rotation.Clockwise90, Theme = Theme.Light });
        _ = _pad.PromptAsync(wide.Root);
        wide.Turn(5);
        await wide.VerifyGlass("number-pad.steered.light");
    }

    private static void PressOnHardware(TestApp app, string key)
    {
        if (key.Length == 1)
        {
            app.Type(key);
        }
        else
        {
            app.Press(Enum.Parse<Key>(key));
        }
    }
}
