libwaveform_plot_dep = declare_dependency()
