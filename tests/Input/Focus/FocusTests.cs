namespace Porch.Input.Tests;

public class FocusTests
{
    private readonly Screen _screen = new();
    private readonly FakeNode _page;
    private readonly FakeNode _a, _b, _c, _d;

    // a b
    // c
    //   d
    public FocusTests()
    {
        _page = _screen.Root.Add("page", 0, 0, 240, 320);
        (_a, _b) = (Control(_page, "a", 0, 0), Control(_page, "b", 120, 0));
        (_c, _d) = (Control(_page, "c", 0, 60), Control(_page, "d", 120, 120));
    }

    private InputRouter Router => _screen.Router;

    [Fact]
    public void Tab_follows_the_order_skips_what_cannot_be_used_and_wraps()
    {
        (_d.TabOrder, _b.IsEnabled) = (-1, false);
        Assert.Equal("d a c d c", Walk(Key.Tab, Key.Tab, Key.Tab, Key.Tab, Key.BackTab));
        Assert.Equal((FocusState.Visible, FocusState.None), (_c.Focus, _d.Focus));
        Assert.Equal(2, _c.TimesBroughtIntoView);
    }

    [Theory]
    [InlineData(1, "a")]
    [InlineData(3, "c")]
    [InlineData(6, "b")]
    [InlineData(-1, "d")]
    [InlineData(int.MinValue, "a")]
    public void A_fast_turn_loses_no_steps(int steps, string expected)
    {
        Router.Turn(steps);
        Assert.Equal(expected, _screen.Focused);
    }

    [Fact]
    public void Arrows_keep_to_their_row_skip_no_row_and_stop_at_the_edge()
    {
        Assert.Equal("a b c d d c a", Walk(Key.Down, Key.Right, Key.Down, Key.Down, Key.Down, Key.Up, Key.Up));
        Assert.False(Router.Key(Key.Left));
    }

    [Fact]
    public void Arrows_go_through_a_scrolled_list_before_leaving_it()
    {
        FakeNode list = _page.Add("list", 0, 180, 240, 50);
        FakeNode first = Control(list, "first", 0, 180);
        Control(list, "clipped", 0, 240);
        Control(_page, "footer", 0, 235);
        Router.Focus.Request(first);
        Assert.Equal("clipped", Walk(Key.Down));
    }

    [Fact]
    public void In_edit_mode_turns_go_to_the_node_and_escape_leaves_before_anyone_else_hears_it()
    {
        _a.HasEditMode = true;
        _a.Key = e => _screen.Log($"a {e.Key} {e.Steps}");
        _page.Key = e => _screen.Log($"page {e.Key}");
        Router.Turn(1);
        Router.Key(Key.Enter);
        Assert.Equal(FocusState.Editing, _a.Focus);
        Router.Turn(-3);
        Router.Key(Key.Escape);
        Assert.Equal(FocusState.Visible, _a.Focus);
        Router.Key(Key.Escape);
        _screen.Expect("a Enter 0", "a Turn -3", "page Turn", "a Escape 0", "a Escape 0", "page Escape");
        Assert.Equal("a a a b", Walk(Key.Enter, Key.Right, Key.Enter, Key.Right));
    }

    [Fact]
    public void A_handled_key_goes_no_further()
    {
        Router.Focus.Request(_a);
        _a.Key = e => e.Handled = true;
        _page.Key = e => _screen.Log("bubbled");
        Assert.Equal("a", Walk(Key.Right));
        _a.Key = e => _screen.Log("reached");
        _page.PreviewKey = e => e.Handled = true;
        Assert.Equal("a", Walk(Key.Tab));
        _screen.Expect();
    }

    [Fact]
    public void With_nothing_focused_the_page_gets_the_keys()
    {
        _page.Key = e => _screen.Log($"{e.Key} {e.Text}");
        Assert.False(Router.Key(Key.Character, "7"));
        _screen.Expect("Character 7");
    }

    [Fact]
    public void A_touch_hides_the_ring_and_ends_editing_but_leaves_a_field_its_keys()
    {
        _a.HasEditMode = true;
        Walk(Key.Tab, Key.Enter);
        _screen.Tap(130, 130);
        Assert.Equal(FocusState.Hidden, _a.Focus);
        _a.Key = e => _screen.Log(e.Text);
        Router.Key(Key.Character, "4");
        _screen.Expect("4");
        Assert.Equal(FocusState.Visible, _a.Focus);
    }

    [Fact]
    public void The_first_turn_after_a_touch_lands_on_the_touched_control()
    {
        _screen.Tap(10, 70);
        Assert.Null(_screen.Focused);
        Router.Turn(-1);
        Assert.Equal(FocusState.Visible, _c.Focus);
    }

    [Fact]
    public void Dialogs_trap_the_focus_and_give_it_back_in_turn()
    {
        Walk(Key.Tab, Key.Tab);
        _screen.Root.Key = e => _screen.Log("leaked");
        FakeNode dialog = Open("ok", "cancel");
        Assert.Equal("cancel ok ok cancel", Walk(Key.Tab, Key.Tab, Key.Up, Key.Tab));
        Assert.False(Router.Focus.Request(_a));
        _screen.Expect();

        FakeNode question = Open("yes");
        Assert.Equal("yes", _screen.Focused);
        Close(question);
        Assert.Equal("cancel", _screen.Focused);
        Close(dialog);
        Assert.Equal(FocusState.Visible, _b.Focus);
    }

    [Fact]
    public void A_dialog_with_no_controls_gets_the_keys_and_gives_the_focus_back()
    {
        Router.Turn(3);
        FakeNode dialog = Open();
        dialog.Key = e => _screen.Log($"{e.Key}");
        Assert.Equal(FocusState.None, _c.Focus);
        Router.Turn(1);
        Router.Key(Key.Escape);
        _screen.Expect("Turn", "Escape");
        Close(dialog);
        Assert.Equal("c", _screen.Focused);
    }

    [Fact]
    public void When_a_dialog_deletes_the_row_that_opened_it_the_next_row_is_focused()
    {
        Router.Turn(3);
        FakeNode dialog = Open("delete");
        Close(_c);
        Close(dialog);
        Assert.Equal("d", _screen.Focused);
    }

    [Fact]
    public void A_ring_moves_off_a_lost_node_but_a_hidden_focus_is_dropped()
    {
        Router.Turn(2);
        _b.IsEnabled = false;
        Router.Revalidate();
        Assert.Equal((FocusState.None, FocusState.Visible), (_b.Focus, _c.Focus));
        _screen.Tap(200, 300);
        Close(_c);
        Assert.Null(_screen.Focused);
    }

    private static FakeNode Control(FakeNode parent, string name, int x, int y)
    {
        FakeNode node = parent.Add(name, x, y, 100, 50);
        node.IsFocusable = true;
        return node;
    }

    private FakeNode Open(params string[] buttons)
    {
        FakeNode dialog = _screen.Dialog();
        for (int i = 0; i < buttons.Length; i++)
        {
            Control(dialog, buttons[i], 40, 120 + (50 * i));
        }

        Router.Revalidate();
        return dialog;
    }

    private void Close(FakeNode node)
    {
        node.Remove();
        Router.Revalidate();
    }

    private string Walk(params Key[] keys) => string.Join(' ', keys.Select(key =>
    {
        Router.Key(key);
        return _screen.Focused;
    }));
}
