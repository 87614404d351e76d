using Porch.Hosting;
using Porch.Input;

namespace Porch.Gallery.Tests;

/// <summary>The same form, completed with each kind of input alone.</summary>
public class CheckInTests
{
    private static readonly TimeSpan Transition = TimeSpan.FromSeconds(1);

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public async Task By_touch(Rotation rotation)
    {
        using var app = TestApp.Start(new CheckInKiosk(), new() { Rotation = rotation });
        var name = app.Root.Descendants().OfType<TextBox>().Single();
        void TapKey(string key) =>
            app.Tap(name.RaisedKeyboard.FindPart(key).Value.Center + name.RaisedKeyboard.ScreenBounds.Position);

        app.Tap(name);
        app.Advance(Transition);
        foreach (string key in new[] { "g", "u", "e", "s", "t" })
        {
            TapKey(key);
        }

        await app.VerifyGlass($"check-in.typing.{(int)rotation}");
        TapKey("Enter");
        Array.ForEach(["Visiting", "Engineering", "I accept the site rules", "Check in"], app.Tap);

        AssertCheckedIn(app, "guest");
        await app.VerifyGlass($"check-in.badge.{(int)rotation}");
    }

    [Fact]
    public void By_encoder_through_its_pins()
    {
        using var app = TestApp.Start(
            new CheckInKiosk(), new() { Device = DeviceFile.Load(Repository.PathOf("devices/encoder.json")) });
        var name = app.Root.Descendants().OfType<TextBox>().Single();

        app.Turn(1);
        app.Press(Key.Enter);
        foreach (string key in new[] { "h", "i", KeyCap.Enter.Label })
        {
            TurnUntil(app, () => name.RaisedKeyboard.HighlightedKey == name.RaisedKeyboard.FindPart(key));
            app.Press(Key.Enter);
        }

        TurnUntil(app, () => app.Find("Visiting").FocusState != FocusState.None);
        app.Press(Key.Enter);
        app.Turn(1);
        app.Press(Key.Enter);
        foreach (string _ in new[] { "accept the rules", "check in" })
        {
            app.Turn(1);
            app.Press(Key.Enter);
        }

        AssertCheckedIn(app, "hi");
    }

    [Fact]
    public void By_keys()
    {
        using var app = TestApp.Start(new CheckInKiosk());

        app.Press(Key.Tab);
        app.Type("Guest one");
        Array.ForEach([Key.Tab, Key.Enter, Key.Down, Key.Enter, Key.Tab, Key.Enter, Key.Tab, Key.Enter], app.Press);

        AssertCheckedIn(app, "Guest one");
    }

    [Fact]
    public void An_empty_form_says_what_is_missing()
    {
        using var app = TestApp.Start(new CheckInKiosk());

        app.Tap("Check in");

        Assert.Equal("Please give your name", app.Root.Descendants().OfType<TextBox>().Single().Error);
        Assert.Empty(app.Root.Descendants().OfType<QrCode>());
    }

    private static void TurnUntil(TestApp app, Func<bool> condition)
    {
        for (int turns = 0; !condition(); turns++)
        {
            Assert.InRange(turns, 0, 50);
            app.Turn(1);
        }
    }

    private static void AssertCheckedIn(TestApp app, string name)
    {
        app.Advance(Transition);
        Assert.Equal($"VISITOR:1041;Engineering;{name}", app.Root.Descendants().OfType<QrCode>().Single().Text);
        Assert.Empty(app.Violations);
    }
}
