using Porch.Input;
using Porch.Layout;

namespace Porch.Widgets;

/// <summary>One item of a chooser. As a widget of its own it takes the focus, and a script can tap it by its text.</summary>
internal abstract class ChoiceOption : Widget
{
    private readonly Action _choose;

    protected ChoiceOption(Action choose) => AddTap(_choose = choose);

    public string Text { get; set => Set(ref field, value, Affects.Layout); } = "";

    public bool IsChosen { get; set => Set(ref field, value, Affects.Paint); }

    public override string ShownText => Text;

    protected override bool ShrinksAlong(Axis axis) => axis == Axis.Horizontal;

    protected override void OnKey(KeyEvent e) => e.OnActivation(_choose);
}
