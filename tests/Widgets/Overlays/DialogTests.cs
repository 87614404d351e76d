using Porch.Input;

namespace Porch.Widgets.Tests;

public sealed class DialogTests : IDisposable
{
    private readonly TickingPage _page = new("Page");
    private readonly TestApp _app;

    public DialogTests() => _app = TestApp.Start(_page);

    public void Dispose() => _app.Dispose();

    [Theory]
    [InlineData("Erase", true)]
    [InlineData("Cancel", false)]
    public void A_confirmation_resumes_its_handler_with_the_answer(string button, bool expected)
    {
        bool? answer = null;
        _page.First.Clicked += async () => answer = await Dialog.ConfirmAsync(_page, "Erase?", accept: "Erase");
        var before = _app.Glass;

        _app.Tap("Page 1");
        Assert.Null(answer);
        _app.Tap(button);

        Assert.Equal(expected, answer);
        Assert.Null(_app.Glass.DifferenceFrom(before));
    }

    [Fact]
    public void The_focus_is_trapped_starts_on_cancel_and_is_given_back()
    {
        _app.Turn(2);
        _ = Dialog.ConfirmAsync(_page, "Sure?");

        foreach (string expected in (string[])["Cancel", "OK", "Cancel"])
        {
            Assert.Equal(FocusState.Visible, _app.Find(expected).FocusState);
            _app.Turn(1);
        }

        _app.Press(Key.Enter);
        Assert.Equal(FocusState.Visible, _page.Second.FocusState);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Escape_and_a_tap_outside_dismiss_it_if_they_may_and_reach_nothing_behind(bool isDismissible)
    {
        int clicks = 0;
        _page.First.Clicked += () => clicks++;
        var dialog = new Dialog("Busy", new Label("Wait")) { IsDismissible = isDismissible };

        foreach (var dismiss in (Action[])[() => _app.Press(Key.Escape), () => _app.Tap(new Point(120, 20))])
        {
            var answer = dialog.ShowAsync(_page);
            _app.Tap("Wait");
            Assert.False(answer.IsCompleted);
            dismiss();
            Assert.Equal(isDismissible, answer.IsCompleted);
            dialog.Close();
        }

        Assert.Equal(0, clicks);
    }

    [Fact]
    public async Task It_resolves_with_no_answer_when_its_owner_is_removed_and_so_does_one_that_it_owns()
    {
        var dialog = new Dialog("Outer");
        var (outer, inner) = (dialog.ShowAsync(_page.First), new Dialog("Inner").ShowAsync(dialog));

        _page.Children.Remove(_page.First);

        Assert.True(outer.IsCompleted && inner.IsCompleted);
        Assert.Equal((null, null), (await outer, await inner));
        Assert.Single(_page.Tree.Screen.ChildSpan.ToArray());
    }

    [Fact]
    public async Task Tall_content_scrolls_and_leaves_the_buttons_on_the_screen()
    {
        var dialog = new Dialog("Terms", new Label("Long") { Height = 900 });
        dialog.AddButton("Accept");
        var answer = dialog.ShowAsync(_page);

        _app.Drag(new Point(120, 200), new Point(120, 100));
        Assert.True(dialog.Content.ScreenBounds.Y < 0);
        _app.Tap("Accept");

        Assert.True(answer.IsCompleted);
        Assert.Equal("Accept", await answer);
    }

    [Fact]
    public void Misuse_is_explained()
    {
        var dialog = new Dialog("Twice");
        void Show(Widget owner) => dialog.ShowAsync(owner);

        Assert.Contains("not on the screen", Assert.Throws<InvalidOperationException>(() => Show(new Label())).Message);
        Show(_page);
        Assert.Contains("already open", Assert.Throws<InvalidOperationException>(() => Show(_page)).Message);
    }

    [Theory]
    [InlineData("dark")]
    [InlineData("light")]
    public async Task States(string theme)
    {
        _app.Theme = theme == "dark" ? Theme.Dark : Theme.Light;
        _app.Turn(1);
        _ = Dialog.ConfirmAsync(_page, "Erase the log?", "Its 214 samples will be lost.", "Erase", emphasis: Emphasis.Danger);
        Toast.Show(_page, "The memory stick is full");
        _app.Settle();
        await _app.VerifyGlass($"dialog.open.{theme}");

        _app.Press(Key.Escape);
        _app.Tap("The memory stick is full");
        _ = Dialog.ConfirmAsync(_page, "Unsaved changes", "", "Save and leave", "Keep editing");
        _app.Settle();
        await _app.VerifyGlass($"dialog.stacked.{theme}");
    }
}
