install_data('../schemas/waveform-set.xsd', install_dir: get_option('datadir') / 'waveform')
