using Porch.Input;

namespace Porch.Widgets.Tests;

public class KioskFormTests
{
    private readonly TextBox _name = new("Name");
    private readonly TextBox _pin = new("PIN") { IsPassword = true, KeyboardLayout = KeyboardLayout.Digits };
    private string _sent;

    public static TheoryData<string, Rotation> Places => new()
    {
        { "plain", Rotation.None },
        { "plain", Rotation.Clockwise90 },
        { "scrolling", Rotation.None },
        { "scrolling", Rotation.Clockwise90 },
        { "dialog", Rotation.None },
        { "dialog", Rotation.Clockwise90 },
        { "scrolling dialog", Rotation.Clockwise90 },
    };

    [Theory]
    [MemberData(nameof(Places))]
    public void By_touch_alone(string place, Rotation rotation)
    {
        using var app = Start(place, rotation);

        app.Tap(_name);
        app.TapKeys("Shift", "A", "l", "x", "Backspace");
        AssertClearOfKeyboard(app, _name);
        app.TapKeys("Enter");
        app.Tap(_pin);
        app.TapKeys("4", "2");
        AssertClearOfKeyboard(app, _pin);
        app.TapKeys("Hide");
        app.Tap("Send");

        Assert.Equal("Al 42", _sent);
        Assert.Null(FreshPaint.DifferenceOnGlassOf(app));
    }

    [Theory]
    [MemberData(nameof(Places))]
    public void By_encoder_alone(string place, Rotation rotation)
    {
        using var app = Start(place, rotation);

        Complete(app, next: () => app.Turn(1), app.TurnToKeys);
    }

    [Theory]
    [InlineData("scrolling")]
    [InlineData("dialog")]
    public void By_arrows_and_enter_alone(string place)
    {
        using var app = Start(place, Rotation.Clockwise90);

        Complete(app, next: () => app.Press(Key.Down), app.ArrowToKeys);
    }

    [Fact]
    public void By_hardware_keyboard_alone()
    {
        using var app = Start("plain", Rotation.None);

        foreach (string text in new[] { "Al", "42" })
        {
            app.Press(Key.Tab);
            app.Type(text);
            app.Press(Key.Enter);
            Assert.Null(app.Keyboard());
        }

        app.Press(Key.Tab);
        app.Press(Key.Enter);
        Assert.Equal("Al 42", _sent);
    }

    [Fact]
    public void A_tap_elsewhere_works_that_control_and_puts_the_keyboard_away()
    {
        using var app = TestApp.Start(Form(space: 0));

        app.Tap(_name);
        app.Tap(_pin);
        Assert.Same(KeyboardLayout.Digits, app.Keyboard().Layout);
        app.TapKeys("7");
        app.Tap("Send");

        Assert.Equal(" 7", _sent);
        Assert.Null(app.Keyboard());
    }

    [Fact]
    public void A_tap_beside_a_dialog_puts_the_keyboard_away_before_it_closes_the_dialog()
    {
        using var app = Start("dialog", Rotation.None);
        app.Tap(_name);

        app.Tap(new Point(3, 3));
        Assert.Null(app.Keyboard());
        Assert.True(_name.IsAttached);

        app.Tap(new Point(3, 3));
        Assert.False(_name.IsAttached);
    }

    [Fact]
    public void The_field_stays_clear_when_the_page_moves_or_a_message_appears()
    {
        var form = Form(space: 100);
        _name.Validator = _ => "That name is not on the list of today's visitors";
        using var app = TestApp.Start(form);
        app.Tap(_name);

        form.Children[0].Height = 200;
        app.Settle();
        AssertClearOfKeyboard(app, _name);

        app.TapKeys("Enter");
        Assert.NotNull(_name.Error);
        AssertClearOfKeyboard(app, _name);
    }

    [Theory]
    [InlineData("removed")]
    [InlineData("hidden")]
    [InlineData("disabled")]
    public void The_keyboard_goes_with_its_field(string fate)
    {
        var form = Form(space: 200);
        using var app = TestApp.Start(form);
        app.Tap(_name);
        Assert.True(form.Bounds.Y < 0);

        (_name.IsVisible, _name.IsEnabled) = (fate != "hidden", fate != "disabled");
        Assert.True(fate != "removed" || form.Children.Remove(_name));
        app.Settle();

        Assert.Null(app.Keyboard());
        Assert.Equal(0, form.Bounds.Y);
    }

    private static void AssertClearOfKeyboard(TestApp app, TextBox box)
    {
        Assert.Equal(box.ScreenBounds, Hosting.WidgetFinder.ShownPart(box));
        Assert.InRange(box.ScreenBounds.Bottom, 0, app.Keyboard().ScreenBounds.Y);
    }

    private void Complete(TestApp app, Action next, Action<string[]> work)
    {
        // A scroll view with a long heading is a stop of its own.
        for (int stops = 0; stops < 20 && _name.FocusState == FocusState.None; stops++)
        {
            next();
        }

        app.Press(Key.Enter);
        AssertClearOfKeyboard(app, _name);
        work(["Shift", "A", "l", "123", "1", "Backspace", "Enter"]);
        next();
        app.Press(Key.Enter);
        AssertClearOfKeyboard(app, _pin);
        work(["4", "2", "Hide"]);
        next();
        app.Press(Key.Enter);

        Assert.Equal("Al 42", _sent);
        Assert.Null(app.Keyboard());
    }

    private Column Form(int space) => new(gap: 4)
    {
        new Label("Check in") { Height = space }, _name, _pin, new Button("Send", () => _sent = $"{_name.Text} {_pin.Text}"),
    };

    private TestApp Start(string place, Rotation rotation)
    {
        var options = new TestOptions { Rotation = rotation };
        bool scrolls = place.StartsWith("scrolling", StringComparison.Ordinal);
        if (!place.EndsWith("dialog", StringComparison.Ordinal))
        {
            return TestApp.Start(scrolls ? new ScrollView(Form(space: 400)) { Offset = 1000 } : Form(space: 90), options);
        }

        var app = TestApp.Start(new Label("Behind"), options);
        _ = new Dialog("Visitor", Form(space: scrolls ? 400 : 20)).ShowAsync(app.Root);
        app.Settle();
        _pin.Parent.Descendants().Last().BringIntoView();
        app.Settle();
        return app;
    }
}
