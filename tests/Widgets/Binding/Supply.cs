using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace Porch.Widgets.Tests;

/// <summary>A model written with CommunityToolkit.Mvvm's generators.</summary>
internal sealed partial class Supply : ObservableObject
{
    public const double MostVolts = 30;

    [ObservableProperty]
    public partial string Name { get; set; } = "A";

    [ObservableProperty]
    [NotifyCanExecuteChangedFor(nameof(TripCommand))]
    public partial bool IsOn { get; set; }

    /// <summary>Says nothing when a value is cut down to the one that it has already.</summary>
    public double Volts
    {
        get;
        set
        {
            Writes++;
            SetProperty(ref field, Math.Min(value, MostVolts));
        }
    }

    public int Writes { get; private set; }

    public List<string> Trips { get; } = [];

    [RelayCommand(CanExecute = nameof(IsOn))]
    private void Trip(string reason) => Trips.Add(reason);
}
