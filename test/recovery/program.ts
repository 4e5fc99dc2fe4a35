// A file as people write them, for the tests that break it.

export const PROGRAM = `# frozen_string_literal: true

require 'json'

module Library
  # Who has which book, and until when.
  class Loans < Ledger
    include Billing::Fees
    attr_reader :shelf, :due_dates
    STATES = %w[open late lost].freeze
    FEES = {
      late: 0.5,
      lost: 20
    }.freeze

    def initialize(shelf, clock: Time)
      @shelf = shelf
      @due_dates = Hash.new { |dates, title| dates[title] = clock.now + 14 }
      @end_of_term = end_of(clock.now)
    end

    def self.load(path)
      # It's a list of titles.
      titles = JSON.parse(File.read(path), symbolize_names: true)
      new(titles.reject { |title| title =~ /\\A(draft|old)-/ })
    rescue Errno::ENOENT => error
      warn "cannot read #{path}: #{error.message}"
      default_shelf
    end

    def lend(title, reader)
      return :missing unless shelf.include?(title)
      if reader.blocked? && !reader.staff?
        raise ArgumentError, 'this reader cannot borrow'
      elsif reader.loans.size > 3
        notify(reader, "#{reader.name} has #{reader.loans.size} books")
      else
        reader.loans << [title, due_dates[title]]
      end
    end

    def fee(state)
      amount = case state
               when :late then FEES[:late] * days_late
               when :lost then FEES.fetch(:lost)
               end
      format('%.2f', amount ? amount : 0)
    end

    def late_titles
      query = <<~TEXT
        late after #{due_dates.values.min}
      TEXT
      shelf
        .select { |title| late?(title, query) }
        .each_with_index do |title, index|
          yield title, index + 1
        end
    end

    class << self
      def default_shelf
        order = ->(title) { title.downcase }
        begin
          classics.sort_by(&order)
        ensure
          close_catalogue
        end
      end
    end

    private

    def remind(readers)
      readers.each do |reader|
        while reader.late?
          reader&.mail(subject: 'Late', body: \`fortune\`)
        end
      end
    end
  end

  module Shelves
    def self.empty = []

    def count
      super + 1
    end
  end
end
`;
