using System.ComponentModel;
using System.Windows.Input;

namespace Porch.Widgets;

// Short forms for the property or event that each kind of control is there for.
public static partial class Bindings
{
    /// <summary>
    /// Runs <paramref name="command"/> when the button is clicked, and enables the button only while it can run.
    /// </summary>
    public static TButton BindCommand<TButton>(this TButton button, ICommand command, object? parameter = null)
        where TButton : Button =>
        button.BindCommand(command, (control, execute) => control.Clicked += execute, parameter);

    /// <summary>Keeps <see cref="RangeWidget.Value"/> equal to a number of the model.</summary>
    public static TInput BindTwoWay<TInput, TModel>(
        this TInput input, TModel model, Func<TModel, double> read, Action<TModel, double> write)
        where TInput : RangeWidget
        where TModel : class, INotifyPropertyChanged =>
        input.BindTwoWay(model, read, write, control => control.Value, (control, value) => control.Value = value);

    /// <summary>Keeps <see cref="Switch.IsOn"/> equal to a flag of the model.</summary>
    public static Switch BindTwoWay<TModel>(this Switch toggle, TModel model, Func<TModel, bool> read, Action<TModel, bool> write)
        where TModel : class, INotifyPropertyChanged =>
        toggle.BindTwoWay(model, read, write, control => control.IsOn, (control, value) => control.IsOn = value);

    /// <summary>Keeps <see cref="CheckBox.IsChecked"/> equal to a flag of the model.</summary>
    public static CheckBox BindTwoWay<TModel>(
        this CheckBox box, TModel model, Func<TModel, bool> read, Action<TModel, bool> write)
        where TModel : class, INotifyPropertyChanged =>
        box.BindTwoWay(model, read, write, control => control.IsChecked, (control, value) => control.IsChecked = value);

    /// <summary>Keeps <see cref="TextBox.Text"/> equal to a text of the model, which hears of every edit.</summary>
    public static TBox BindTwoWay<TBox, TModel>(
        this TBox box, TModel model, Func<TModel, string> read, Action<TModel, string> write)
        where TBox : TextBox
        where TModel : class, INotifyPropertyChanged =>
        box.BindTwoWay(model, read, write, control => control.Text, (control, value) => control.Text = value);

    /// <summary>
    /// Keeps <see cref="Chooser{T}.SelectedItem"/> equal to a value of the model, which must be one of the items.
    /// </summary>
    public static TChooser BindTwoWay<TChooser, TModel, T>(
        this TChooser chooser, TModel model, Func<TModel, T> read, Action<TModel, T> write)
        where TChooser : Chooser<T>
        where TModel : class, INotifyPropertyChanged =>
        chooser.BindTwoWay(
            model, read, write, control => control.SelectedItem!, (control, value) => control.SelectedItem = value);
}
